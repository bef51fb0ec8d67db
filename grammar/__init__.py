"""The ANTLR grammars. `make grammar` writes `generated` from them."""
