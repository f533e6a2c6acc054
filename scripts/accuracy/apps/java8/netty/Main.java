package app;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.LineBasedFrameDecoder;
import io.netty.handler.codec.string.StringDecoder;
import io.netty.handler.codec.string.StringEncoder;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;

/** Answers a line over TCP. */
public class Main {
    static class Greeter extends SimpleChannelInboundHandler<String> {
        @Override protected void channelRead0(ChannelHandlerContext context, String name) { context.writeAndFlush("Hello " + name + "\n"); }
    }

    static class Lines extends ChannelInitializer<Channel> {
        @Override protected void initChannel(Channel channel) {
            channel.pipeline().addLast(new LineBasedFrameDecoder(80), new StringDecoder(), new StringEncoder(), new Greeter());
        }
    }

    public static void main(String[] args) throws Exception {
        NioEventLoopGroup group = new NioEventLoopGroup(1);
        Channel server = new ServerBootstrap().group(group).channel(NioServerSocketChannel.class).childHandler(new Lines())
                .bind("127.0.0.1", 0).sync().channel();
        try (Socket socket = new Socket("127.0.0.1", ((InetSocketAddress) server.localAddress()).getPort())) {
            socket.setSoTimeout(20000);
            socket.getOutputStream().write("Ada\n".getBytes("UTF-8"));
            check("Hello Ada".equals(new BufferedReader(new InputStreamReader(socket.getInputStream(), "UTF-8")).readLine()));
        }
        group.shutdownGracefully();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
