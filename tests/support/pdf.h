/* Reads a PDF back with Poppler's tools. Which of its bytes are compressed varies with Cairo. */
#pragma once

#include <glib.h>

/* What a command prints about a PDF, whose path takes the place of "%s". */
char *read_with(const char *command, GBytes *pdf);
