"""How its neighbours make an English token be read. The first rule that matches wins."""
