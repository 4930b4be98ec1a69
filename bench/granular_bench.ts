import { benchSuite } from "./suite.ts";

benchSuite("granular");
