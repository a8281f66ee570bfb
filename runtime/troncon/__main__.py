"""`python -m troncon` is the `troncon` command."""

import sys

from troncon.cli import main

sys.exit(main())
