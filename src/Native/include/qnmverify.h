/* QnmVerify's C interface. docs/c-interface.md is its manual. */
#ifndef QNMVERIFY_H
#define QNMVERIFY_H

#include "qnmverify/base.h"
#include "qnmverify/catalog.h"
#include "qnmverify/check.h"
#include "qnmverify/interpolants.h"
#include "qnmverify/modes.h"
#include "qnmverify/ringdown.h"
#include "qnmverify/verify.h"

#endif
