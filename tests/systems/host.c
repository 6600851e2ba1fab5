/* host LIBRARY CELL once|unload|fork: another program that loads librbplan and plans a cell.
 * It prints the best Ra of each plan. */
#include <rbplan/rbplan.h>

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define CALL(function) ((__typeof__(function) *)dlsym(library, #function))

enum { PATIENCE = 60 }; /* seconds, after which a child counts as hung */

static void *load_and_plan(char **argv)
{
    void *library = dlopen(argv[1], RTLD_NOW);
    rbplan_cell *cell = library ? CALL(rbplan_cell_load)(argv[2], NULL) : NULL;
    if (!cell)
        exit(EXIT_FAILURE);
    rbplan_result *plan = CALL(rbplan_plan)(cell);
    printf("%.10g\n", CALL(rbplan_number)(plan, "best.rayleigh"));
    fflush(stdout);
    CALL(rbplan_result_free)(plan);
    CALL(rbplan_cell_free)(cell);
    return library;
}

/* A failure leaves its message with the thread, to be freed when that ends. */
static void *plan_and_unload(void *argv)
{
    void *library = load_and_plan(argv);
    CALL(rbplan_plan)(NULL);
    dlclose(library);
    return NULL;
}

static int unload_twice(char **argv)
{
    for (int round = 0; round < 2; round++) {
        pthread_t thread;
        if (pthread_create(&thread, NULL, plan_and_unload, argv) != 0)
            return EXIT_FAILURE;
        pthread_join(thread, NULL);
    }
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    if (argc != 4)
        return EXIT_FAILURE;
    if (strcmp(argv[3], "unload") == 0)
        return unload_twice(argv);
    load_and_plan(argv);
    if (strcmp(argv[3], "fork") != 0)
        return EXIT_SUCCESS;
    if (fork() == 0) {
        alarm(PATIENCE);
        load_and_plan(argv);
        return EXIT_SUCCESS;
    }
    int status = -1;
    wait(&status);
    return status == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
