import subprocess
import sys


def test_a_check_loads_none_of_the_slow_libraries():
    program = (
        "import sys; from slipmark.commands import main\n"
        "slow = {'pint', 'jinja2', 'rich', 'flask', 'reports.figures'}\n"
        "slow |= {'bank.formula_parts.keys', 'grader.answers.formulas', 'solvers.graph.equations'}\n"
        "try: main(['check', 'simple-band-brake', '--answer', 'tight_tension=1,5 kN'])\n"
        "except SystemExit: print('loaded', sorted(slow & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True).stdout.strip().endswith(b"loaded []")
