"""The compiler: tables and rules in, an OpenFst archive out."""
