"""The students' side: the kit that the staff hand out, and the run that scores a folder by it."""
