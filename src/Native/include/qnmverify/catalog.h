#ifndef QNMVERIFY_CATALOG_H
#define QNMVERIFY_CATALOG_H

#include "base.h"

#endif
