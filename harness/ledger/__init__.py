"""The results folder of a class."""
