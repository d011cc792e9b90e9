"""Record what Python attrs does with random class hierarchies, for replay.ts to repeat.

Usage: python3 generate.py basic|wide SEED COUNT OUTPUT.json.gz   (needs attrs 26.1)

"basic" covers several bases, keyword-only fields, aliases, defaults, converters, validators, frozen, eq,
order, hash, on_setattr and evolve. "wide" adds the options that the functions named widen_* choose.
Values are integers, so reprs match to the letter.
"""

import gzip
import json
import random
import sys
import types

import attr

NAMES = ["a", "b", "c", "_d", "e"]
v = attr.validators
READY_VALIDATORS = {
    "ge": lambda: v.ge(0),
    "range": lambda: [v.gt(-1), v.le(7), v.lt(9)],
    "in": lambda: v.in_([0, 1, 2, 3, 7]),
    "int": lambda: v.optional(v.instance_of(int)),
    "not": lambda: v.not_(v.in_([2])),
    "or": lambda: v.or_(v.instance_of(str), v.and_(v.ge(1), v.le(8))),
    "callable": lambda: v.not_(v.is_callable()),
    "text": lambda: v.not_(v.and_(v.instance_of(str), v.matches_re("x+"), v.min_len(1), v.max_len(2))),
}
KEYS = {"parity": lambda n: n % 2, "negated": lambda n: -n}
TRANSFORMERS = {
    "reverse": lambda _cls, fields: fields[::-1],
    "drop": lambda _cls, fields: (f for f in fields if f.name != "b"),
    "keywords": lambda _cls, fields: [f.evolve(kw_only=True) for f in fields],
    "rename": lambda _cls, fields: [f if f.inherited else f.evolve(name=f.name + "2") for f in fields],
    "double": lambda _cls, fields: [f.evolve(converter=lambda n: n * 2) for f in fields],
}
trace = []


def choose(rng, target, table):
    for option, value, chance in table:
        if rng.random() < chance:
            target[option] = value


def random_field(rng):
    field = {}
    default = rng.choice([None, None, "constant", "constant", "factory", "takes_self"])
    if default:
        field["default"] = [default, rng.randint(0, 9)]
        if rng.random() < 0.15:
            field["init"] = False
    choose(rng, field, [
        ("converter", True, 0.25), ("validator", True, 0.3), ("kw_only", True, 0.25),
        ("repr", False, 0.1), ("eq", False, 0.1), ("order", False, 0.1),
        ("hash", False, 0.05), ("alias", rng.choice("pqrs"), 0.1),
    ])
    return field


def widen_field(rng, field):
    choose(rng, field, [
        ("validator", rng.choice(list(READY_VALIDATORS)), 0.2), ("converter", "takes_all", 0.08),
        ("eq", rng.choice(list(KEYS)), 0.1), ("order", rng.choice(list(KEYS)), 0.06),
        ("hash", True, 0.04), ("kw_only", False, 0.05),
        ("on_setattr", rng.choice(["frozen", "validate", "convert", "NO_OP"]), 0.06),
    ])


def random_class(rng, index):
    options = {}
    choose(rng, options, [
        ("frozen", True, 0.15), ("kw_only", True, 0.3), ("collect_by_mro", True, 0.5),
        ("eq", False, 0.05), ("order", False, 0.1), ("unsafe_hash", True, 0.15),
    ])
    return {
        "name": f"C{index}",
        "bases": rng.sample(range(index), rng.randint(0, min(index, 2))),
        "fields": [[name, random_field(rng)] for name in rng.sample(NAMES, rng.randint(0, 3))],
        "options": options,
        "hooks": rng.random() < 0.15,
    }


def widen_class(rng, spec):
    options = spec["options"]
    for _, field in spec["fields"]:
        widen_field(rng, field)
    choose(rng, options, [
        ("slots", rng.random() < 0.7, 0.3), ("auto_detect", rng.random() < 0.8, 0.3),
        ("auto_exc", rng.random() < 0.7, 0.3), ("init", False, 0.08), ("order", True, 0.1),
        ("unsafe_hash", False, 0.05), ("force_kw_only", rng.random() < 0.5, 0.2),
        ("cache_hash", True, 0.4 if options.get("frozen") or options.get("unsafe_hash") else 0.02),
    ])
    choose(rng, spec, [("transformer", rng.choice(list(TRANSFORMERS)), 0.15)])
    spec["form"] = rng.choice(["make_class", "s", "define"])
    if spec["form"] == "define":
        options.pop("collect_by_mro", None)
    spec["error"] = not spec["bases"] and rng.random() < 0.15
    spec["body"] = [name for name in ["eq", "lt", "hash", "pre", "post"] if rng.random() < 0.1]
    if options.get("init") is False or rng.random() < 0.04:
        spec["body"].append("init")


def make_field(name, field):
    options = {k: x for k, x in field.items() if k not in ("default", "converter", "validator")}
    kind, number = field.get("default", (None, None))

    def factory(*_):
        trace.append(f"default {name}")
        return number

    def convert(value, *context):
        trace.append(f"convert {name}" + "".join(f" {a.name}" for a in context[1:]))
        return value + 1

    def validate(_inst, attribute, value):
        trace.append(f"validate {attribute.name}")
        if value < 0:
            raise ValueError("negative")

    if kind == "constant":
        options["default"] = number
    elif kind:
        options["default"] = attr.Factory(factory, takes_self=kind == "takes_self")
    if "converter" in field:
        takes_all = field["converter"] == "takes_all"
        options["converter"] = attr.Converter(convert, takes_self=True, takes_field=True) if takes_all else convert
    if "validator" in field:
        options["validator"] = READY_VALIDATORS.get(field["validator"], lambda: validate)()
    for option in ("eq", "order"):
        if options.get(option) in KEYS:
            options[option] = KEYS[options[option]]
    if "on_setattr" in options:
        options["on_setattr"] = getattr(attr.setters, options["on_setattr"])
    return attr.ib(**options)


def make_body(spec):
    name = spec["name"]

    def noting(what, result=None):
        return lambda *_args, **_kwargs: trace.append(f"{what} {name}") or result

    def pre_init(_self, *args, **kwargs):
        trace.append(f"pre {name} {' '.join(map(repr, args))} {' '.join(f'{k}={x!r}' for k, x in kwargs.items())}")

    def init(self, *args, **kwargs):
        trace.append(f"init {name}")
        self.__attrs_init__(*args, **kwargs)

    members = {
        "eq": {"__eq__": noting("eq", True)},
        "lt": {"__lt__": noting("lt", True)},
        "hash": {"__hash__": noting("hash", 7)},
        "pre": {"__attrs_pre_init__": pre_init},
        "post": {"__attrs_post_init__": noting("post")},
        "init": {"__init__": init},
    }
    return {k: x for member in spec.get("body", []) for k, x in members[member].items()}


def make_class(spec, classes):
    options = dict(spec["options"])
    if spec["hooks"]:
        options["on_setattr"] = [attr.setters.convert, attr.setters.validate]
    if "transformer" in spec:
        options["field_transformer"] = TRANSFORMERS[spec["transformer"]]
    bases = tuple(classes[i] for i in spec["bases"]) or (Exception if spec.get("error") else object,)
    these = {name: make_field(name, field) for name, field in spec["fields"]}
    if spec.get("form", "make_class") == "make_class":
        return attr.make_class(spec["name"], these, bases=bases, class_body=make_body(spec), **options)
    return getattr(attr, spec["form"])(these=these, **options)(type(spec["name"], bases, make_body(spec)))


def outcome(action, wide):
    trace.clear()
    try:
        return {"value": action(), "trace": list(trace)}
    except Exception as error:
        frozen = [attr.exceptions.FrozenInstanceError, attr.exceptions.FrozenAttributeError]
        kinds = [*frozen, ValueError, TypeError, AttributeError]
        return {"throws": wide and next((k.__name__ for k in kinds if isinstance(error, k)), None) or True}


def random_call(rng, cls):
    params = [f for f in attr.fields(cls) if f.init]
    positional = [f for f in params if not f.kw_only]
    taken = positional[: rng.randint(0, len(positional))]
    value = lambda: rng.choice([-5, *range(3), *range(3), *range(3)])
    args = [value() for _ in taken]
    kwargs = {
        f.alias: value()
        for f in params
        if f not in taken and rng.random() < (0.95 if f.default is attr.NOTHING else 0.4)
    }
    if rng.random() < 0.04:
        kwargs["unknown"] = 1
    if rng.random() < 0.04:
        args.append(1)
    return {"args": args, "kwargs": kwargs}


def widen_steps(rng, cls, x, step):
    picked = rng.sample([*NAMES, "int", "str"], 2)
    kind = rng.choice(["include", "exclude"])
    keep = getattr(attr.filters, kind)(*({"int": int, "str": str}.get(one, one) for one in picked))
    step("filter", lambda: list(attr.asdict(x, filter=keep)), key=kind, to=picked)
    step("astuple", lambda: list(attr.astuple(x)))
    step("validate", lambda: attr.validate(x) or True)
    step("match_args", lambda: list(cls.__match_args__))
    # A new property on a frozen instance is the engine's affair in JavaScript, so only slots are tried.
    if not cls.__attrs_props__.is_frozen:
        step("extra", lambda: setattr(x, "extra", 1) or True)


def exercise(rng, cls, wide):
    calls = [random_call(rng, cls) for _ in range(2)]
    first, second = (lambda c=c: cls(*c["args"], **c["kwargs"]) for c in calls)
    steps = []

    def step(op, action, **given):
        result = outcome(action, wide)
        # An inherited method may read what this class never set: a dropped field, or an ancestor's hash
        # cache. JavaScript reads undefined there, so such steps are left out.
        if result.get("throws") != "AttributeError" or op == "extra":
            steps.append({"op": op, **given, **result})

    step("new", lambda: repr(first()))
    try:
        x, twin, y = first(), first(), second()
    except Exception:
        return {"calls": calls, "steps": steps}
    step("asdict", lambda: list(attr.asdict(x).items()))
    step("equals", lambda: [x == twin, x == y])
    step("lt", lambda: [x < y, y < x])
    if wide:
        step("same_hash", lambda: hash(x) == hash(twin))
    else:
        step("hash", lambda: hash(x) == hash(twin) or x != twin)
    if attr.fields(cls):
        field, value = rng.choice(attr.fields(cls)), rng.choice([-5, 7, 7])
        step("evolve", lambda: repr(attr.evolve(x, **{field.alias: value})), key=field.alias, to=value)
        step("set", lambda: setattr(x, field.name, value) or getattr(x, field.name), key=field.name, to=value)
    if wide:
        # Beside a user's __eq__, attrs hashes equal instances apart; hashCode keeps to the law instead.
        if cls.__eq__.__name__ == "__eq__":
            step("same_hash", lambda: hash(x) == hash(twin))
        widen_steps(rng, cls, x, step)
    return {"calls": calls, "steps": steps}


def has_counterpart(spec, classes):
    """Whether JavaScript can have these bases: only the first may bring in a class such as Error."""
    bases = [classes[i] for i in spec["bases"]]
    if len(bases) < 2:
        return True
    if issubclass(bases[1], Exception) and not issubclass(bases[0], Exception):
        return False
    # BaseException has a __setattr__ of its own, which hides that a later base is frozen.
    if issubclass(bases[0], Exception) and not issubclass(bases[1], Exception) and bases[1].__attrs_props__.is_frozen:
        return False
    try:
        type("Probe", tuple(bases), {})
    except TypeError as error:
        # CPython cannot lay out two bases that have slots; that is no rule of attrs.
        return "lay-out" not in str(error)
    return True


def loses_a_field(cls):
    """A fault in attrs: a frozen class without slots writes a field to __dict__, where a base's slot hides it."""
    props = cls.__attrs_props__
    is_slot = lambda name: isinstance(getattr(cls, name, None), types.MemberDescriptorType)
    return props.is_frozen and not props.is_slotted and any(is_slot(f.name) for f in attr.fields(cls))


def leaks_hooks(cls):
    """A fault in attrs: behind a first base with slots, a second base's hooks stay on, and run in __init__."""
    is_hooked = isinstance(cls.__setattr__, types.FunctionType) and not cls.__attrs_props__.is_frozen
    return is_hooked and "__setattr__" not in vars(cls)


def props_of(cls):
    """What attrs.inspect reports. Of a function, only that there is one."""
    props = cls.__attrs_props__
    plain = lambda x: "NO_OP" if x is attr.setters.NO_OP else callable(x) or getattr(x, "value", x)
    return [plain(getattr(props, name)) for name in type(props).__slots__]


def random_case(rng, wide):
    specs, classes = [], []
    for index in range(rng.randint(1, 4)):
        spec = random_class(rng, index)
        if wide:
            widen_class(rng, spec)
            if not has_counterpart(spec, classes):
                spec["bases"].pop()
        specs.append(spec)
        try:
            cls = make_class(spec, classes)
        except Exception:
            spec["throws"] = True
            break
        classes.append(cls)
        spec["layout"] = [[f.name, f.alias, f.kw_only, f.inherited] for f in attr.fields(cls)]
        spec["props"] = props_of(cls)
        is_sound = not (wide and (loses_a_field(cls) or leaks_hooks(cls)))
        spec["uses"] = [exercise(rng, cls, wide) for _ in range(2)] if is_sound else []
    return specs


if __name__ == "__main__":
    mode, seed, count, output = sys.argv[1:]
    rng = random.Random(int(seed))
    cases = [random_case(rng, mode == "wide") for _ in range(int(count))]
    text = json.dumps({"attrs": attr.__version__, "cases": cases}, separators=(",", ":"))
    with open(output, "wb") as file:
        file.write(gzip.compress(text.encode(), mtime=0))
