import { benchSuite } from "./suite.ts";

benchSuite("espprc");
