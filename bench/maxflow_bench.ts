import { benchSuite } from "./suite.ts";

benchSuite("maxflow");
