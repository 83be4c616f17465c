"""Keeps the names of earlier releases working. `released.toml` lists them; Ronda itself uses none."""

import functools
import inspect
import sys
import tomllib
import warnings
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

Entry = dict[str, str]

TABLE: dict[str, Entry] = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_ENTRY_OF_HOME = {entry.get("now", path): entry for path, entry in TABLE.items()}
_paths_of: dict[str, list[str]] = {}  # for a module in use, the released paths that it stands for
_replaced: dict[tuple[str, str], object] = {}


def install() -> None:
    sys.meta_path.insert(0, _Finder())


def deprecated(message: str) -> None:
    """Warns at the program's own line, past the import system: Python shows it only there."""
    frame = sys._getframe(2)
    while frame.f_back and frame.f_globals["__name__"].startswith(("importlib", "pkgutil", __name__)):
        frame = frame.f_back
    place = frame.f_code.co_filename, frame.f_lineno, frame.f_globals["__name__"]
    warnings.warn_explicit(message, DeprecationWarning, *place)


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, *_: object) -> ModuleSpec | None:
        if name not in TABLE and name not in _ENTRY_OF_HOME:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:
            return ModuleSpec(name, _VacatedPathLoader(name, __file__))
        spec.loader = _SourceLoader(name, spec.origin)
        return spec


class _SourceLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _add_released_members(module)
        if self.name in TABLE:
            _stand_for(module, self.name)


class _VacatedPathLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        if home := TABLE[self.name].get("now"):
            module = sys.modules[self.name] = import_module(home)
        _stand_for(module, self.name)


def _stand_for(module: ModuleType, path: str) -> None:
    _paths_of.setdefault(module.__name__, []).append(path)
    module.__class__ = _ReleasedModule


class _ReleasedModule(ModuleType):
    """Reads and sets a released name where it now lives."""

    def _released(self) -> dict[str, tuple[str, str]]:
        found: dict[str, tuple[str, str]] = {}
        for path in _paths_of[self.__name__]:
            home = TABLE[path].get("now", path)
            if home != self.__name__:
                found |= {name: (home, name) for name in vars(import_module(home)) if name[0] != "_"}
            for old, new in TABLE[path].items():
                if old.isidentifier() and old != "now":
                    module, _, name = new.rpartition(":")
                    found[old] = module or home, name
        return found

    def _may_be_released(self, name: str) -> bool:
        """The import system asks for submodules and special names while a package is half loaded."""
        folders = vars(self).get("__path__", ())
        is_submodule = bool(folders) and PathFinder.find_spec(f"{self.__name__}.{name}", folders) is not None
        return not (name.startswith("_") or is_submodule or name in vars(self))

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return [each for each in dir(self) if not each.startswith("_")]
        if self._may_be_released(name) and (place := self._released().get(name)):
            return getattr(import_module(place[0]), place[1])
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

    def __setattr__(self, name: str, value: object) -> None:
        is_import = isinstance(value, ModuleType)
        if not is_import and self._may_be_released(name) and (place := self._released().get(name)):
            _replaced.setdefault(place, getattr(self, name))
            setattr(import_module(place[0]), place[1], value)
        else:
            super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        """Test tools undo a patch this way."""
        if self._may_be_released(name) and (place := self._released().get(name)) and place in _replaced:
            setattr(import_module(place[0]), place[1], _replaced.pop(place))
        else:
            super().__delattr__(name)

    def __dir__(self) -> list[str]:
        return sorted({*vars(self), *self._released()})


def _add_released_members(module: ModuleType) -> None:
    """Objects reach a program by any path, so members and parameters cannot wait for the old one."""
    entry = _ENTRY_OF_HOME.get(module.__name__, {})
    for old, new in entry.items():
        if old.isidentifier():
            continue
        path, _, parameter = old.removesuffix(")").partition("(")
        first, _, member = path.partition(".")
        name = entry.get(first, first)
        owner, attribute = (getattr(module, name), member) if member else (module, name)
        if parameter:
            setattr(owner, attribute, _with_parameter(vars(owner)[attribute], parameter, new))
        elif ":" in new:
            setattr(owner, attribute, _imported_when_used(new))
        else:
            setattr(owner, attribute, vars(owner).get(new) or _alias(new))


def _alias(name: str) -> property:
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, value))


def _imported_when_used(place: str) -> object:
    class Method:
        def __get__(self, instance: object, owner: type) -> Any:
            return resolve_name(place).__get__(instance, owner)

    return Method()


def _with_parameter(function: Any, old: str, new: str) -> Callable[..., Any] | Any:
    """It takes both names, and shows the released one to programs that inspect it."""
    if isinstance(function, classmethod):
        return classmethod(_with_parameter(function.__func__, old, new))

    @functools.wraps(function)
    def either(*arguments: Any, **keywords: Any) -> Any:
        if old in keywords:
            keywords[new] = keywords.pop(old)
        return function(*arguments, **keywords)

    signature = inspect.signature(function)
    shown = [each.replace(name=old) if each.name == new else each for each in signature.parameters.values()]
    vars(either)["__signature__"] = signature.replace(parameters=shown)
    return either
