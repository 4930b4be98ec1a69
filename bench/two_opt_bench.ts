import { benchSuite } from "./suite.ts";

benchSuite("2-opt");
