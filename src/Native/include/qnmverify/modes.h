#ifndef QNMVERIFY_MODES_H
#define QNMVERIFY_MODES_H

#include "base.h"

#endif
