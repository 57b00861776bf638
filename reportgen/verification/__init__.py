"""A numeric stiffness solve that confirms answers. It shares only the model with the mechanics.

It works in decimals of 90 digits or more, so an effect that is not counted can simply be made very
stiff, and the scale of a problem's numbers does not matter.
"""
