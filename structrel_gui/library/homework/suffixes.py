"""How the names of the lecturer's file and of a student's end."""

ASSIGNMENT_SUFFIX = ".assignment"
WORK_SUFFIX = ".homework"
