"""The grammar of Boula de Mareüil, d'Alessandro, Beaugendre and Lacheret-Dujour (2001)."""
