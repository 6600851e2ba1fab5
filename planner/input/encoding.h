/* Text that is not Unicode, and does not say what it is. Private to this folder. */
#pragma once

#include <glib.h>

/* Appends the bytes as UTF-8, from the likeliest of Windows-1252, GBK, Big5, Shift-JIS and EUC-KR,
 * and returns that one's name. */
const char *rb_decode_legacy(const char *bytes, size_t size, GString *text);
