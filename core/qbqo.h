#pragma once

// The whole public core.

#include "construction/apply.h"
#include "construction/column_step.h"
#include "construction/construction.h"
#include "construction/product.h"
#include "construction/recipe_edits.h"
#include "construction/rectangle.h"
#include "construction/uniform.h"
#include "diffusion/branch_number.h"
#include "diffusion/likely.h"
#include "field/notation.h"
#include "field/parse.h"
#include "field/standard_polynomials.h"
#include "formats/decode.h"
#include "formats/judge.h"
#include "formats/write_matrix.h"
#include "support/errors.h"
#include "weights/ensemble.h"
#include "weights/laws.h"
