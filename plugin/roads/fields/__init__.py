"""An intersection's names, lanes and control, proposed from its legs and its signs."""
