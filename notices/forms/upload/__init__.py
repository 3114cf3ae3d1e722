"""The preview's form: the files on their way through it, and the choices about reading them.

All of it travels in the form itself, so that nothing is stored before the user says so, and any
worker can answer the next request.
"""
