"""The stored questions, as everyone reads them."""
