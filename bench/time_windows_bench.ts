import { benchSuite } from "./suite.ts";

benchSuite("time-windows");
