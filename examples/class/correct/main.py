"""An example submission that is correct."""

from interpreter import Interpreter

Interpreter().serve()
