#ifndef QNMVERIFY_CHECK_H
#define QNMVERIFY_CHECK_H

#include "base.h"

#endif
