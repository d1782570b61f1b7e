/* A frequency, a ratio and an interpolant from C. docs/c-interface.md says how to compile it. */
#include <stdio.h>
#include <stdlib.h>

#include <qnmverify.h>

static void require(qnm_status status)
{
    if (status != QNM_OK) {
        fprintf(stderr, "%s\n", qnm_last_error());
        exit(1);
    }
}

int main(int argc, char **argv)
{
    double spin = argc > 1 ? atof(argv[1]) : 0.7;
    qnm_ratio_request request = {.first = "220", .second = "220", .basis = "spherical"};
    qnm_mode_value mode;
    qnm_ratio_value ratio;
    qnm_interpolant *total;
    qnm_complex value;

    if (qnm_processor_error()) {
        fprintf(stderr, "%s\n", qnm_processor_error());
        return 1;
    }

    require(qnm_mode("220", &spin, 1, &mode, 1, 0));
    printf("omega        %.17g %+.17g  error %.1e\n", mode.omega.re, mode.omega.im, mode.error);

    require(qnm_ratio(&request, NULL, &spin, 1, &ratio, 1, 0));
    printf("ratio        %.17g %+.17g  error %.1e\n", ratio.total.re, ratio.total.im, ratio.error);

    require(qnm_ratio_interpolant(&request, NULL, "total", 0, 0.99, &total, 0, 0));
    value = qnm_interpolant_at(total, spin);
    printf("interpolated %.17g %+.17g  error %.1e\n", value.re, value.im, total->error);
    qnm_free_interpolant(total);
    return 0;
}
