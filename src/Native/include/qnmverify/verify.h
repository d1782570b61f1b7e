#ifndef QNMVERIFY_VERIFY_H
#define QNMVERIFY_VERIFY_H

#include "base.h"

#endif
