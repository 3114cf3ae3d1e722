"""The functions, classes and addresses that programs may rely on.

For a release: python -m tests.stored.public_names > tests/stored/RELEASE/public.json
"""

import inspect
import json
import os
import pkgutil
from importlib import import_module

PACKAGES = ("notices.t14", "notices.sheets", "notices.intake", "notices.models")


def parameters(thing):
    """Their names in order, with "?" after those that may be left out."""
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return []
    return [p.name + ("" if p.default is p.empty else "?") for p in found]


def _modules():
    for name in PACKAGES:
        yield (package := import_module(name))
        for found in pkgutil.walk_packages(getattr(package, "__path__", []), f"{name}."):
            yield import_module(found.name)


def _public(owner, module):
    for name, thing in vars(owner).items():
        is_callable = inspect.isclass(thing) or inspect.isfunction(inspect.unwrap(thing))
        if not name.startswith("_") and is_callable and thing.__module__ == module.__name__:
            yield name, thing


def callables():
    found = {}
    for module in _modules():
        for name, thing in _public(module, module):
            found[f"{module.__name__}:{name}"] = parameters(thing)
            for method, function in _public(thing, module) if inspect.isclass(thing) else ():
                if not inspect.isclass(function):
                    found[f"{module.__name__}:{name}.{method}"] = parameters(function)
    return found


def addresses():
    from notices.urls import urlpatterns

    return [str(entry.pattern) for entry in urlpatterns]


if __name__ == "__main__":
    import django

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "notices.settings")
    django.setup()
    lines = [f" {json.dumps(name)}: {json.dumps(given)}" for name, given in callables().items()]
    print('{"addresses":', json.dumps(addresses(), indent=1) + ',\n"callables": {')
    print(",\n".join(lines) + "\n}}")
