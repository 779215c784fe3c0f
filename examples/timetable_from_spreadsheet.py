"""An exam timetable from a spreadsheet that has a row for each student and exam.

python examples/timetable_from_spreadsheet.py [ENROLLMENTS.xlsx]    # writes timetable.xlsx
"""

import random
import sys

import pandas as pd

import colorlab

EXAMS = ["Algebra", "Biology", "Chemistry", "Drawing", "Economics", "French", "Geography", "History"]


def invented_spreadsheet() -> str:
    rng = random.Random(1)
    rows = [(f"S{student:03}", exam) for student in range(60) for exam in rng.sample(EXAMS, 3)]
    pd.DataFrame(rows, columns=["student", "exam"]).to_excel("enrollments.xlsx", index=False)
    return "enrollments.xlsx"


if __name__ == "__main__":
    exams = colorlab.read_graph(sys.argv[1] if len(sys.argv) > 1 else invented_spreadsheet())
    result = colorlab.timetable(exams, slots=10, seats=40, per_day=2)
    print(result.summary)
    colorlab.export(exams, result, "timetable.xlsx")
