// Times pagmo's CEC 2014. It prints the CPU seconds of the evaluations and the sum of their values.
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

#include <pagmo/problems/cec2014.hpp>

int main(int argc, char **argv) {
    if (argc != 4) {
        std::fprintf(stderr, "usage: %s FUNCTION DIM POINTS\n", argv[0]);
        return 2;
    }
    const unsigned dim = std::stoul(argv[2]);
    const pagmo::cec2014 problem(std::stoul(argv[1]), dim);

    // The points of cecPoints in ../speed/cec.go.
    std::vector<pagmo::vector_double> points(std::stoul(argv[3]), pagmo::vector_double(dim));
    unsigned long long state = 1;
    for (auto &x : points) {
        for (auto &coordinate : x) {
            state = state * 48271 % 2147483647;
            coordinate = double(state) * 200 / 2147483647 - 100;
        }
    }

    double sum = 0;
    const std::clock_t start = std::clock();
    for (const auto &x : points) {
        sum += problem.fitness(x)[0];
    }
    std::printf("%.9f %.17g\n", double(std::clock() - start) / CLOCKS_PER_SEC, sum);
}
