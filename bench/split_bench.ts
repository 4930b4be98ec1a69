import { benchSuite } from "./suite.ts";

benchSuite("split");
