#ifndef QNMVERIFY_INTERPOLANTS_H
#define QNMVERIFY_INTERPOLANTS_H

#include "base.h"

#endif
