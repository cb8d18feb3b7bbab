#include <clocale>
#include <cstdio>

bool run_and_read(const char *folder);

int main(int argc, char **argv) {
    if (argc != 2 || std::setlocale(LC_ALL, "") == nullptr || !run_and_read(argv[1])) {
        return 1;
    }
    std::printf("%g\n", 0.5); // the host's locale is left as it was
}
