// Each module checks one package, and prints its name.
import "./all.ts";
import "./cached-property.ts";
import "./compare.ts";
import "./converters.ts";
import "./filters.ts";
import "./hash.ts";
import "./kernel.ts";
import "./legacy-attr.ts";
import "./structure.ts";
import "./validators.ts";
// No Node release runs decorators, so even the run with types stripped takes this one compiled.
import "./decorators.js";
