/* The floor for a run: the library's Function, called from C. */
typedef double (*UserFunction)(int, double, double*, int, double*);

#ifdef _WIN32
__declspec(dllexport)
#endif
void loop(UserFunction function, int rows, double* depths, double* first, double* second, double* results) {
    double y[2], a[1] = {0};
    for (int row = 0; row < rows; row++) {
        y[0] = first[row];
        y[1] = second[row];
        results[row] = function(2, depths[row], y, 0, a);
    }
}
