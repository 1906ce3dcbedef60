// The window's typeface, which must be there even when Rosin is not. The Makefile names its file.
asm(".data\n"
    ".global rosinFont, rosinFontEnd\n"
#ifndef _WIN32
    ".hidden rosinFont, rosinFontEnd\n"
#endif
    "rosinFont: .incbin \"" ROSIN_FONT
    "\"\n"
    "rosinFontEnd:\n"
    ".text\n");
