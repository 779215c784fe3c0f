from statistics import mean

from tests.fidelity import relative_differences


def test_iterations_to_best_agree_with_the_paper():
    differences = relative_differences()
    assert len(differences) == 30
    assert {group: gap for group, gap in differences.items() if abs(gap) > 0.12} == {}
    assert abs(mean(differences.values())) <= 0.03
