"""Undo and Redo. Each is a change of its own, a step, that reverses what the other left."""

from .applying import LaterWorkAtStake, redo, undo
from .older_undos import link_older_undos
from .planning import Plan

__all__ = ["LaterWorkAtStake", "Plan", "link_older_undos", "redo", "undo"]
