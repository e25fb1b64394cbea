"""Deciding how to read a text that has no mark of its format: named rules, which give a layout or a doubt."""
