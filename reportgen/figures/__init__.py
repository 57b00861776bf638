"""From a scene of structural symbols to vector art."""
