"""Record the public names of Python attrs, for names.test.ts to look for here and in the manual.

Usage: python3 names.py > names.json   (needs attrs 26.1)
"""

import inspect
import json

import attr
import attrs


def public(module):
    """A module's __all__, or else the names without an underscore in front that it does not merely import."""
    is_own = lambda x: not inspect.ismodule(x) and (not callable(x) or x.__module__ == module.__name__)
    own = [name for name, x in vars(module).items() if not name.startswith("_") and is_own(x)]
    # That name is left by `from __future__ import annotations`.
    return sorted(set(getattr(module, "__all__", own)) - {"annotations"})


def parameters(*functions):
    return sorted({name for f in functions for name in inspect.signature(f).parameters} - {"maybe_cls"})


members = lambda cls: sorted(name for name in dir(cls) if not name.startswith("_"))
modules = ["converters", "exceptions", "filters", "setters", "validators"]
names = {
    "version": attr.__version__,
    # Two names of attr are documented, but left out of its __all__.
    "top": sorted({*public(attr), *public(attrs), attr.VersionInfo.__name__, "dataclass"}),
    "modules": {name: public(getattr(attr, name)) for name in modules},
    "classOptions": parameters(attr.s, attrs.define),
    "fieldOptions": parameters(attr.ib, attrs.field),
    "Attribute": members(attr.Attribute),
    "ClassProps": members(attrs.ClassProps),
    "Hashability": {one.name: one.value for one in attrs.ClassProps.Hashability},
    "KeywordOnly": {one.name: one.value for one in attrs.ClassProps.KeywordOnly},
}
print(json.dumps(names, indent=2))
