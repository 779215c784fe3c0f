"""The compiled searches behind a timetable."""
