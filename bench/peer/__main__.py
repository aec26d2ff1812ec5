"""Three of Vena's benchmark flows in FEniCSx 0.11, tuned as an expert would. See docs/performance.md.

    python bench/peer cavity 128 | step 20 | contraction 20

Prints one line of JSON. Its `seconds` cover assembly, factorisation and substitution, and nothing else.
"""
import json
import os
import sys

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.dont_write_bytecode = True

from newtonian import cavity, step
from oldroyd import contraction

FLOWS = {"cavity": cavity, "step": step, "contraction": contraction}

if len(sys.argv) != 3 or sys.argv[1] not in FLOWS:
    sys.exit(__doc__)
print(json.dumps(FLOWS[sys.argv[1]](int(sys.argv[2]))))
