"""The statics as a person works it: free bodies, and the equations that they would choose.

The forces are already known from the one linear system. These equations are built apart from it, so
evaluating them tests both.
"""
