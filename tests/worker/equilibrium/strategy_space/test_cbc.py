import subprocess
import sys

from tests.support.service_client import PATIENCE_SECONDS

# In a new process, where no model has been freed yet.
PROGRAM = """
import gc, mip
from worker.equilibrium.strategy_space.cbc import new_model
gc.disable()
new_model()
with mip.cbc.ffi._lock:
    print(gc.collect() > 0)
"""


def test_a_model_can_be_collected_while_cffi_parses_a_type():
    ran = subprocess.run(
        [sys.executable, "-c", PROGRAM], capture_output=True, timeout=PATIENCE_SECONDS, check=True
    )
    assert ran.stdout.strip() == b"True"
