package app;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;

/** Advises a bean of a configuration class. */
@Configuration
@EnableAspectJAutoProxy
public class Main {
    public static class Prices {
        public int priceOf(String item) { return 100; }
    }

    @Aspect
    public static class Discount {
        @Around("execution(int priceOf(..))")
        public Object apply(ProceedingJoinPoint call) throws Throwable { return (Integer) call.proceed() - 10; }
    }

    @Bean public Prices prices() { return new Prices(); }

    @Bean public Discount discount() { return new Discount(); }

    public static void main(String[] args) throws Exception {
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(Main.class)) {
            check(context.getBean(Prices.class).priceOf("tea") == 90);
        }
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
