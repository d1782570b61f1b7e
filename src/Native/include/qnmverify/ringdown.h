#ifndef QNMVERIFY_RINGDOWN_H
#define QNMVERIFY_RINGDOWN_H

#include "base.h"

#endif
