import { benchSuite } from "./suite.ts";

benchSuite("Or-opt");
