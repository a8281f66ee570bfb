import pytest
from hypothesis import HealthCheck, settings

import troncon

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def french():
    return troncon.Annotator("fr")
