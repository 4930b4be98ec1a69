import { benchSuite } from "./suite.ts";

benchSuite("lns");
